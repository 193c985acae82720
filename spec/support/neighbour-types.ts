// Compiled without skipLibCheck, beside libraries whose types map over arrays or extend them.
import "transform/types/object";
import { reactive, readonly, ref } from "@vue/reactivity";
import { produce } from "immer";
import Immutable from "immutable";
import _ from "lodash";
import { observable } from "mobx";
import ts from "typescript";
import { z } from "zod";

const rows = [{ id: 1, tags: ["a"] }];
declare const file: ts.SourceFile;

export const ids: number[][] = [
  reactive(rows).mapBy("id"),
  readonly(rows).mapBy("id"),
  ref(rows).value.mapBy("id"),
  observable(rows).mapBy("id"),
  produce(rows, (draft) => void draft.findBy("id", 1)?.tags.push("b")).mapBy("id"),
  Immutable.List(rows).toArray().mapBy("id"),
  _(rows).sortBy("id").value().mapBy("id"),
  z
    .array(z.object({ id: z.number() }))
    .parse(rows)
    .mapBy("id"),
  file.statements.mapBy("parent.parent.pos"),
];

export const nodes: ts.NodeArray<ts.Node> = file.statements;
