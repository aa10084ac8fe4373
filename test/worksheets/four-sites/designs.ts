export const DESIGNS = {};
