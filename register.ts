import { install } from "./lib/autobox/install.js";

export type {} from "./index.js";

install();
