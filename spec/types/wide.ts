// A wide, recursive row in a chain of ten calls. `npm run bench` times this file.
import "transform/types";
import { exactly } from "./rows.js";

export interface Row {
  text1: string;
  count1: number;
  flag1: boolean;
  date1: Date;
  note1: string | null;
  tags1: string[];
  text2: string;
  count2: number;
  flag2: boolean;
  date2: Date;
  note2: string | null;
  tags2: string[];
  text3: string;
  count3: number;
  flag3: boolean;
  date3: Date;
  note3: string | null;
  tags3: string[];
  text4: string;
  count4: number;
  flag4: boolean;
  date4: Date;
  note4: string | null;
  tags4: string[];
  text5: string;
  count5: number;
  flag5: boolean;
  date5: Date;
  note5: string | null;
  tags5: string[];
  text6: string;
  count6: number;
  flag6: boolean;
  date6: Date;
  note6: string | null;
  tags6: string[];
  text7: string;
  count7: number;
  flag7: boolean;
  date7: Date;
  note7: string | null;
  tags7: string[];
  text8: string;
  count8: number;
  flag8: boolean;
  date8: Date;
  note8: string | null;
  tags8: string[];
  text9: string;
  count9: number;
  flag9: boolean;
  date9: Date;
  note9: string | null;
  tags9: string[];
  parent: Row | null;
  next?: Row;
  previous?: Row;
  owner: Row;
  original: Row;
  children: Row[];
}

declare const rows: Row[];

exactly<Record<string, number>>()(
  rows
    .filterBy("owner.original.parent.text1", /a/)
    .rejectBy("next.flag2")
    .filterBy("count3", (count) => count > 1)
    .uniqBy("previous.owner.date4")
    .orderBy("parent.parent.count5", "desc", "text6", "nat")
    .mapBy("owner.parent")
    .compact()
    .sortBy("original.next.previous.note7")
    .filterBy("tags8.length", 2)
    .groupByCount("owner.owner.owner.text9"),
);
