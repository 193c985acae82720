// Loaded before ts-node, whose resolver cannot follow the export map of pg to a file that this package asks for.
import "pg-query-stream";
