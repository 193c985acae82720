// What `npm start` prints.
import "./tables.js";
import "./weekly-delays.js";
