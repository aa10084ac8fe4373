export const COOLING = {};
