// Draws the speed ratios as bars on a logarithmic scale, to the right of 1x for a win and to the left for a loss.
const ROW = 18;
const WIDTH = 860;
const LEVEL = 490;
const PER_DOUBLING = 60;

const xOf = (ratio) => Math.round(LEVEL + PER_DOUBLING * Math.log2(ratio));

function bar({ name, ratio, peer }, y) {
  const [left, right] = [Math.min(LEVEL, xOf(ratio)), Math.max(LEVEL, xOf(ratio))];
  return (
    `<text x="24" y="${y}">${name}</text>` +
    `<rect x="${left}" y="${y - 11}" width="${right - left}" height="13" fill="${ratio < 1 ? "#c8553d" : "#2a7ab0"}"/>` +
    `<text x="${right + 5}" y="${y}">${ratio.toFixed(2)}x ${peer}</text>`
  );
}

export function chart(groups) {
  const lines = groups.flatMap((group) => [
    () => "",
    (y) => `<text x="12" y="${y}" font-weight="bold">${group.name}</text>`,
    ...group.results.map((result) => (y) => bar(result, y)),
  ]);
  const height = (lines.length + 3) * ROW;
  const grid = [0.25, 0.5, 1, 2, 4, 8, 16].map(
    (ratio) =>
      `<path d="M${xOf(ratio)} 52V${height - 6}" stroke="${ratio === 1 ? "#555" : "#e6e6e6"}"/>` +
      `<text x="${xOf(ratio)}" y="46" text-anchor="middle">${ratio}x</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    '<text x="12" y="22" font-size="15" font-weight="bold">Speed of transform, as a ratio to the fastest other library</text>',
    ...grid,
    ...lines.map((draw, index) => draw((index + 3) * ROW)),
    "</svg>\n",
  ].join("\n");
}
