export const OURS = "transform";
export const BY_HAND = "by hand";

export function groupByHand(rows, get) {
  const groups = Object.create(null);
  for (const row of rows) (groups[get(row)] ??= []).push(row);
  return groups;
}

export function countByHand(rows, get) {
  const counts = Object.create(null);
  for (const row of rows) {
    const key = get(row);
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return counts;
}

export function uniqByHand(rows, get) {
  const seen = new Set();
  return rows.filter((row) => seen.size < seen.add(get(row)).size);
}
