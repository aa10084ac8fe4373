export { pickable } from "./fill";
export { requestFor, withTypedValues, type BuildingSource } from "./request";
