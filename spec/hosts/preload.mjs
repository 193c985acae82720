// Mocha loads this file before ts-node. pg-query-stream requires a file through the export map of pg,
// which the resolver of ts-node cannot follow, so the package must be in the module cache by then.
import "pg-query-stream";
