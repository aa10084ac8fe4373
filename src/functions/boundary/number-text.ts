import { InputError } from "../../core/errors";
import { quoted } from "../../core/names";
import { leadingNumber, type NumberText } from "../../core/text/number";

/** Reads a number that was stored as text. One cell cannot tell which mark is the decimal one, so "1,234" is refused. */
export function parseNumberText(text: string, name: string): NumberText | undefined {
  const found = leadingNumber(text);
  if (found?.otherValue === undefined) return found;
  throw new InputError(
    `${name} is ${quoted(text)}, which is ambiguous: it could be ${found.value} or ${found.otherValue}. Enter it as a number.`,
  );
}
