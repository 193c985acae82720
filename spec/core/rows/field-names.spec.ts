import { expect } from "chai";
import { hasField, readField, toPathRefusal } from "../../../lib/core/rows/field-names.js";
import { hash } from "../../../lib/index.js";

describe("a field name", () => {
  it("reads an own field, a getter of the class or an entry of a Hash", () => {
    class Order {
      get total() {
        return 5;
      }
    }
    for (const row of [{ total: 5 }, new Order(), hash({ total: 5 })]) {
      expect([hasField(row, "total"), readField(row, "total")]).to.deep.equal([true, 5]);
    }
  });

  it("does not read what every object inherits", () => {
    for (const name of ["toString", "constructor", "__proto__"]) {
      expect([hasField({}, name), readField({}, name)]).to.deep.equal([false, undefined]);
      expect(readField(JSON.parse(`{ "${name}": 1 }`), name)).to.equal(1);
    }
  });

  it("is refused where it was meant as a path", () => {
    const refuse = toPathRefusal("test", ["id", "user.password", "tokens[0]"], "Map the rows first.");
    expect(() => refuse({ user: {} }, 3)).to.throw(
      TypeError,
      /got "user.password" at index 3.\n.*"user".*first\.$/,
    );
    expect(() => refuse({ tokens: undefined })).to.throw(TypeError, '"tokens[0]"');
    expect(() => refuse({ user: {}, "user.password": 1 })).not.to.throw();
    expect(() => refuse({ id: 1 })).not.to.throw();
  });
});
