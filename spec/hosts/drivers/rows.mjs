// The rows that every driver's source gives: `{ n: 1 }` to `{ n: ROW_COUNT }`, fetched in batches.

export const ROW_COUNT = 45;
export const BATCH_SIZE = 10;
