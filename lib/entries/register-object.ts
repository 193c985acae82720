// transform/register/object: the array methods, and the five *Each methods on Object.prototype.
import { install } from "../autobox/install.js";

export type {} from "./types-object.js";

install({ object: true });
