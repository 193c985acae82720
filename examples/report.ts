// What `npm start` prints.
import "./tables.js";
