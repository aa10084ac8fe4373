import type { Form } from "./description";

// Words on a worksheet that a portable copy finds, or writes, in a stored workbook. Those that it finds never change.

export const FORM_NAMES: Readonly<Record<Form, string>> = {
  live: "Live: needs the Sunsheet add-in",
  portable: "Portable: works without the add-in",
  blank: "Blank: to fill in by hand",
};
export const LOOK_UP_NAMES = { live: "Look-up", frozen: "Frozen look-up" } as const;
export const ALL_CHECKS_PASS = "All checks pass.";

export const STILL_FRESH = "The frozen look-ups match the figures that they were made for.";
/** Follows the name of the figure. */
export const GONE_STALE =
  "has changed since the look-ups were frozen, and they do not follow. Restore it, or use the live form.";

export const COPIED_FROM_BUILDING = "The inputs were copied from the building, and do not follow it.";
/** Ends the sentence that names the Building sheet. */
export const CHANGE_THEM_THERE = ": change them there.";
export const PICK_HINT = " Type the name of another";
