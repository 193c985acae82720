// Checks checkForm with what a real Express server delivers, under each of its two query parsers.
import { expect } from "chai";
import express from "express";
import { once } from "node:events";
import { checkForm } from "../../lib/index.js";

const orders = [
  { id: 1, status: "paid", total: 9.5, at: new Date("2026-03-05T22:00Z"), isGift: true },
  { id: 2, status: "open", total: 1500, at: new Date("2026-03-06T03:00Z"), isGift: false },
  { id: 3, status: null, total: null, at: null, isGift: null },
];
const ALL = [1, 2, 3];

function listOrders({ query }, response) {
  let filter;
  try {
    filter = checkForm({
      status: { in: query.status },
      total: { gte: query.min },
      at: { lte: query.to, timeZone: query.zone },
      isGift: { is: query.gift },
    });
  } catch (error) {
    response.status(400).json(error.message);
    return;
  }
  response.json(orders.filter(filter).map((order) => order.id));
}

// The query, and the answer under the simple and the extended parser: the ids, or the message of a bad request.
// The simple parser takes `status[gte]` for the name of another parameter.
const CASES = [
  ["", ALL],
  ["status=&min=+&to=&gift=", ALL],
  ["status[]=", ALL],
  ["status=paid", [1]],
  ["status=paid&status=open&min=10", [2]],
  ["status[]=open", ALL, [2]],
  [`${"status=x&".repeat(25)}status=open`, [2], /arrayLimit/],
  ["to=2026-03-05", [1]],
  ["to=2026-03-05&zone=America/New_York", [1, 2]],
  ["gift=on", [1]],
  ["min=2026-03-05", []],
  ["status=%25&status=.*&status=null&status=toString", []],
  ["min=1&min=2", /"gte" of "total", got an array/],
  ["zone=Mars", /a time zone/],
  ["status[gte]=a", ALL, /"in" of "status", got an object/],
  ["gift[valueOf]=1&gift[toString]=1", ALL, /"is" of "isGift", got an object/],
  ["min[__proto__][x]=1", ALL, /"gte" of "total", got an object/],
];

for (const parser of ["simple", "extended"]) {
  describe(`checkForm in Express, with the ${parser} query parser`, () => {
    let server;
    before(async () => {
      server = express().set("query parser", parser).get("/", listOrders).listen(0, "127.0.0.1");
      await once(server, "listening");
    });
    after(() => {
      server.close();
      server.closeAllConnections();
    });

    for (const [search, simple, extended = simple] of CASES) {
      it(`answers ?${search.slice(0, 60)}`, async () => {
        const expected = parser === "simple" ? simple : extended;
        const response = await fetch(`http://127.0.0.1:${server.address().port}/?${search}`);
        const body = await response.json();
        expect(response.status, String(body)).to.equal(expected instanceof RegExp ? 400 : 200);
        if (expected instanceof RegExp) expect(body).to.match(expected);
        else expect(body).to.deep.equal(expected);
      });
    }
  });
}
