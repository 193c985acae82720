// Other code behaves as before with both prototypes extended, and the methods work on its arrays.
import { computed, reactive } from "vue";
import { expect } from "chai";
import { produce } from "immer";
import { autorun, observable, runInAction } from "mobx";
import { arrayOf, CastError, hash, query } from "../lib/index.js";
import { withMethodsInstalled } from "./support/forms.js";
import { run, runNode } from "./support/run.js";

describe("neighbours", () => {
  it("behave the same with the methods as without", () => {
    const observe = (...flags) =>
      JSON.parse(run(process.execPath, [...flags, "spec/support/neighbours.mjs"]));
    const plain = observe();
    expect(plain).to.include({ extended: false, streams: "ab" });
    expect(observe("--import", "transform/register/object")).to.deep.equal({ ...plain, extended: true });
  });

  const report = 'console.log(JSON.stringify([[1, 1].group(), [{ a: 1 }].groupBy("a"), warnings]));';
  const listen =
    "const warnings = []; console.warn = (text) => warnings.push(text.match(/Array[\\w.]*\\w/g));";

  it("core-js loaded first loses its two names, with one warning", () => {
    const output = runNode(
      `${listen} require("core-js"); require("transform/register"); require("transform/register/object"); ${report}`,
    );
    expect(JSON.parse(output)).to.deep.equal([
      { 1: 1 },
      { 1: { a: 1 } },
      [["Array.prototype.group", "Array.prototype.groupBy"]],
    ]);
  });

  it("core-js loaded second leaves ours in place", () => {
    const output = runNode(`${listen} require("transform/register/object"); require("core-js"); ${report}`);
    expect(JSON.parse(output)).to.deep.equal([{ 1: 1 }, { 1: { a: 1 } }, []]);
  });

  it("core-js gets its names back after a scope", () => {
    const output = runNode(
      `${listen} require("core-js"); require("transform").withTransform(() => 0); console.log([1].group(String)[1]);`,
    );
    expect(output).to.equal("[ 1 ]\n");
  });
});

describe("the methods, on other libraries' arrays", () => {
  withMethodsInstalled();
  const rows = () => [
    { kind: "a", n: 2 },
    { kind: "b", n: 1 },
  ];
  const summary = (list) =>
    `${list.orderBy("n").mapBy("kind").join("")} ${list.groupByArray("kind").a.sumBy("n")}`;

  it("are tracked by Vue", () => {
    const list = reactive(rows());
    const view = computed(() => summary(list));
    expect(view.value).to.equal("ba 2");
    list.push({ kind: "a", n: 5 });
    list[1].n = 9;
    expect(view.value).to.equal("aab 7");
  });

  it("are tracked by MobX", () => {
    const list = observable(rows());
    const views = [];
    const stop = autorun(() => views.push(summary(list)));
    runInAction(() => (list[1].n = 9));
    stop();
    expect(views).to.deep.equal(["ba 2", "ab 2"]);
    expect(observable(new Map([["a", 1]])).filterEach()).to.deep.equal(new Map([["a", 1]]));
  });

  it("give Immer's drafts, which can be changed", () => {
    const base = { list: rows() };
    const next = produce(base, (draft) => {
      draft.list.findBy("kind", "b").n = 9;
      draft.list = draft.list.orderBy("n", "desc");
    });
    expect([summary(base.list), next.list.mapBy("n")]).to.deep.equal(["ba 2", [9, 2]]);
  });

  it("work on our own collections inside Vue's state", () => {
    const state = reactive({
      hash: hash({ a: 1 }),
      query: query([1]),
      checked: arrayOf(Number.isInteger, [1]),
    });
    expect([state.hash.get("a"), state.query.sum(), state.checked.push(2)]).to.deep.equal([1, 1, 2]);
    expect(() => state.checked.push("x")).to.throw(CastError);
  });
});
