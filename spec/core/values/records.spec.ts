import { Binary, UUID } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import moment from "moment";
import { hasLossyText, toRecordKeyMaker } from "../../../lib/core/values/records.js";

describe("record keys", () => {
  it("are lossy only for values whose text leaves something out", () => {
    const lossy = [dayjs(0), Buffer.alloc(1), new UUID().toBinary()];
    expect([...lossy, new Date(0), new UUID(), "a"].filter(hasLossyText)).to.have.ordered.members(lossy);
  });

  it("can be shared by invalid instants, which are the same value", () => {
    const keyOf = toRecordKeyMaker("test");
    expect([keyOf(dayjs("x")), keyOf(dayjs("y"))]).to.deep.equal(["Invalid Date", "Invalid Date"]);
  });

  it("are not shared by two states of one mutable object", () => {
    const [buffer, binary, time] = [Buffer.of(255), new Binary(Buffer.of(255)), moment(1100)];
    for (const [value, change] of [
      [buffer, () => buffer.fill(254)],
      [binary, () => binary.buffer.fill(254)],
      [time, () => time.add(1, "ms")],
    ]) {
      const keyOf = toRecordKeyMaker("test");
      keyOf(value);
      change();
      expect(() => keyOf(value)).to.throw(TypeError, "groupByMap");
    }
  });
});
