export const HEATING = {};
