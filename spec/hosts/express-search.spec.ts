// Checks `searchFields` and `dropFields` behind a real Express server, with each of its parsers for requests.
import { expect } from "chai";
import express from "express";
import { once } from "node:events";
import { dropFields } from "../../lib/fields/drop-fields.js";
import { searchFields } from "../../lib/fields/search-fields.js";

const users = [
  { name: "Zoë Müller", room: 12, passwordHash: "x1", remove: () => expect.fail("called") },
  { name: "Al (.*)", room: 7, passwordHash: "x2", remove: () => expect.fail("called") },
];
const zoe = { name: "Zoë Müller", room: 12 };
const al = { name: "Al (.*)", room: 7 };

function answer({ q, by = "name" }, response) {
  let check;
  try {
    check = searchFields(q, by, "room");
  } catch (error) {
    response.status(400).json(error.message);
    return;
  }
  response.json(users.filter(check).map(dropFields("passwordHash", "remove")));
}

for (const parser of ["simple", "extended"]) {
  describe(`a search box behind Express, with the ${parser} query parser`, () => {
    let server;

    before(async () => {
      const app = express().set("query parser", parser);
      app.get("/", (request, response) => answer(request.query, response));
      app.post("/", express.json({ limit: "4mb" }), (request, response) => answer(request.body, response));
      server = app.listen(0, "127.0.0.1");
      await once(server, "listening");
    });

    after(async () => {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    });

    async function get(search, options) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/?${search}`, options);
      return [response.status, await response.json()];
    }

    const headers = { "content-type": "application/json" };
    const post = (body) => get("", { method: "POST", headers, body: JSON.stringify(body) });

    it("finds rows by the words, and sends no secret", async () => {
      expect(await get("q=MULLER+zo%C3%AB+12")).to.deep.equal([200, [zoe]]);
      expect(await post({ q: 7 })).to.deep.equal([200, [al]]);
    });

    it("does not filter by an empty or absent box", async () => {
      for (const search of ["", "q", "q=", "q=+"]) expect(await get(search)).to.deep.equal([200, [zoe, al]]);
      expect(await post({ q: null })).to.deep.equal([200, [zoe, al]]);
    });

    it("keeps text as text, and calls no method that the request names", async () => {
      expect(await get("q=.*")).to.deep.equal([200, [al]]);
      expect(await get("q=called&by=remove")).to.deep.equal([200, []]);
      expect(await get("q=object&by=constructor.name")).to.deep.equal([200, []]);
    });

    it("refuses a repeated parameter and an object before it reads a row", async () => {
      const refusals = [
        await get("q=a&q=b"),
        await get("q=a&by=x&by=y"),
        await post({ q: { toString: "a" } }),
      ];
      if (parser === "extended") refusals.push(await get("q[$regex]=.*"), await get("q[]=a"));
      for (const [status, message] of refusals) {
        expect(status).to.equal(400);
        expect(message).to.match(/^searchFields: expected .*, got an (array|object)/);
      }
    });

    it("answers a request of a megabyte", async () => {
      const manyWords = Array.from({ length: 150_000 }, (_, index) => `w${index}`).join(" ");
      for (const q of [manyWords, `a${"\u0591\u05b0".repeat(250_000)}`]) {
        expect(await post({ q })).to.deep.equal([200, []]);
      }
    });
  });
}
