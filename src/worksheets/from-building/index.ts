export { pickable } from "./fill";
export { requestFor, type BuildingSource } from "./request";
