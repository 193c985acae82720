// The entry point "transform/register/object". Importing it installs the array methods, and also installs the
// five record methods, such as `mapEach`, on Object.prototype.
import { install } from "../autobox/install.js";

// The empty export keeps the global types in this file's declarations, and loads nothing at run time.
export type {} from "./types-object.js";

install({ object: true });
