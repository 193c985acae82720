// Real models of two ORMs, for the specs of merges and comparisons. Building them needs no database.
import mongoose from "mongoose";
import { DataTypes, Model, Sequelize } from "sequelize";

const withoutSecret = (fields) =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => name !== "secret"));

const NO_IDS = { _id: false, id: false };
const petSchema = new mongoose.Schema({ name: String }, NO_IDS);
const personSchema = new mongoose.Schema(
  {
    code: Number,
    name: String,
    secret: String,
    address: { city: String },
    favourite: petSchema,
    pets: { type: [petSchema], default: undefined },
    scores: { type: Map, of: Number },
  },
  { ...NO_IDS, toJSON: { transform: (_, fields) => withoutSecret(fields) } },
);
const MongoosePerson = new mongoose.Mongoose().model("Person", personSchema);

class SequelizePerson extends Model {
  toJSON() {
    return withoutSecret(super.toJSON());
  }
}
SequelizePerson.init(
  { code: { type: DataTypes.INTEGER, primaryKey: true }, name: DataTypes.STRING, secret: DataTypes.STRING },
  { sequelize: new Sequelize({ dialect: "postgres" }), timestamps: false },
);

/** Each builds a model with the fields `code`, `name` and `secret`. Its `toJSON()` hides `secret`. */
export const PEOPLE = {
  Mongoose: (fields) => new MongoosePerson(fields),
  Sequelize: (fields) => SequelizePerson.build(fields),
};
