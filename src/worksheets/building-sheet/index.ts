export * from "./find";
export * from "./plan";
