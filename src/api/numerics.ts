export { wrapDegrees, RADIANS_PER_DEGREE, sinDeg, cosDeg, tanDeg, asinDeg, acosDeg, atan2Deg } from "../core/numerics";
export { findRoot, sum, mean, clamp, times, indexOfMax, interpolate, convolvePeriodic } from "../core/numerics";
export { rootMeanSquare } from "../core/numerics";
