// `in` of checkForm looks its members up in hash tables. `is`, tried on each member, is the definition.
import { Temporal } from "@js-temporal/polyfill";
import { Binary, Int32, ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { inspect } from "node:util";
import { checkForm } from "../../lib/index.js";
import { seeded } from "../support/forms.js";
import { HEX } from "../support/values.js";

const NOON = Date.UTC(2026, 2, 5, 12);

class Code {
  constructor(readonly text: string) {}
  valueOf() {
    return this.text;
  }
}

// prettier-ignore
const NUMBERS = [
  0, -0, 1, 0.1, 2026, NOON, 2 ** 60, Infinity, 1n, 2n ** 60n, new Decimal("0.1"), new Decimal("0.10000000000000000001"),
  new Int32(1), new Code("1.0"), true, false, new Date(NOON), new Date(2026), new Date(1), dayjs(NOON),
  Temporal.Instant.fromEpochNanoseconds(BigInt(NOON) * 1_000_000n + 1n),
];

// prettier-ignore
const TEXTS = [
  "0", "-0", "1", "1.0", "0.10000000000000000001", "1152921504606846976", "1152921504606846977", String(NOON), "Infinity",
  "yes", "OFF", "true", "a", "A", "a,1", HEX[0], HEX[1].toUpperCase(), "12:00", "PT1H", String(dayjs(NOON)),
  "2026", "1970", "2026-Q1", "2026-03", "2026-04", "2026-03-05", "2026-03-06", "2026-03-05T12:00", "2026-03-06T01:00",
  "2026-03-05T13:00+01:00",
];

// prettier-ignore
const OTHERS = [
  new ObjectId(HEX[0]), new ObjectId(HEX[1]), new Code("a"), new Code(HEX[1]), Buffer.from("a"), new Binary(Buffer.from("a")),
  Temporal.PlainTime.from("12:00"), Temporal.Duration.from("PT1H"), Temporal.PlainDate.from("2026-03-05"),
  Temporal.PlainYearMonth.from("2026-03"), Temporal.PlainDateTime.from("2026-03-05T12:00"),
];

const VALUES = [
  ...NUMBERS,
  ...TEXTS,
  ...OTHERS,
  null,
  NaN,
  "",
  {},
  [],
  ["a", 1],
  new URL("a:b"),
  Symbol("a"),
];

describe("the operator in of checkForm", () => {
  for (const modifiers of [{}, { nocase: true }, { numeric: true }, { timeZone: "Pacific/Auckland" }]) {
    it(`passes if is would for one of its members, with ${inspect(modifiers)}`, () => {
      const pool = [...NUMBERS, ...TEXTS, ...(modifiers.numeric ? [] : OTHERS)];
      const random = seeded(21);
      const lists = [
        ...pool.map((member) => [member]),
        ...Array.from({ length: 30 }, () => pool.filter(() => random() < 0.1)),
      ];
      for (const members of lists.filter((list) => list.length > 0)) {
        const isIn = checkForm({ v: { in: members, ...modifiers } });
        const tests = members.map((is) => checkForm({ v: { is, ...modifiers } }));
        const disagreements = VALUES.filter((v) => isIn({ v }) !== tests.some((test) => test({ v })));
        expect(
          disagreements.map((value) => inspect(value)),
          inspect(members),
        ).to.deep.equal([]);
      }
    });
  }

  it("does not compare a value with each of a thousand members", () => {
    // Every comparison with this value calls its `valueOf`.
    let reads = 0;
    class Counted {
      valueOf = () => ++reads && 1999;
    }
    const numbers = Array.from({ length: 1000 }, (_, index) => 1000 + index);
    for (const members of [numbers, numbers.map(String), numbers.map(BigInt)]) {
      reads = 0;
      expect(checkForm({ v: { in: members } })({ v: new Counted() })).to.equal(true);
      expect(reads).to.be.within(1, 5);
    }
  });
});
