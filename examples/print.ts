/** Prints a heading, then a line for each label and its figure. */
export function print(
  heading: string,
  rows: Iterable<readonly [label: unknown, figure: string | number | undefined]>,
): void {
  console.log(heading);
  for (const [label, figure] of rows)
    console.log(`  ${String(label).padEnd(44)}${String(figure).padStart(8)}`);
  console.log();
}
