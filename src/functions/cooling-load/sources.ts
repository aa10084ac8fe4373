export const HANDBOOK = "ASHRAE Handbook of Fundamentals 2009, ch. 18";
export const MANUAL = "ASHRAE Cooling and Heating Load Calculation Manual (1992), ch. 2";
export const CASTELINO =
  "Castelino, Implementation of the Revised Transfer Function Method and Evaluation of the CLTD/SCL/CLF Method (1992)";
