import { useEffect, useRef, useState } from "react";
import { quoted } from "../../core/names";
import type { UnitSystem } from "../../core/units";
import type { Cell } from "../../functions/boundary";
import { attempt, messageOf } from "../action";

export interface StoredValue {
  readonly label: string;
  /** What is stored, as text. Empty for a blank. */
  readonly shown: string;
  /** A figure is stored while it is typed. Other text, such as a name, is stored once it is finished. */
  readonly isFigure?: boolean;
  /** Throws InputError where the text will not do. */
  readonly read: (text: string) => Cell;
  readonly store: (value: Cell) => Promise<void> | void;
}

/** Long enough that "250" is not stored as 2 and then 25. */
const TYPING_PAUSE_MS = 400;

interface Typed {
  readonly text: string;
  readonly problem?: string;
  readonly isStored?: boolean;
}

/**
 * What is being typed, which is shown until it has been stored. Text that is refused stays, beside the reason. Once the
 * field is gone, `onUnstored` is told instead.
 */
export function useTyped(
  props: StoredValue,
  units: UnitSystem,
  onUnstored: (message: string) => void,
): {
  typed?: Typed;
  type: (text: string, isFinished: boolean) => void;
  finish: () => void;
  drop: () => void;
} {
  const [typed, setTyped] = useState<Typed>();
  const latest = useRef(props);
  latest.current = props;
  const waiting = useRef<{ text: string; timer?: ReturnType<typeof setTimeout> }>();
  const storing = useRef(0);
  const isTyping = useRef(false);
  const isGone = useRef(false);
  const lastTyped = useRef(typed);
  lastTyped.current = typed;

  function reportUnstored({ text, problem }: Typed): void {
    if (problem) onUnstored(`${latest.current.label} was not changed to ${quoted(text)}. ${problem}`);
  }

  function drop(): void {
    clearTimeout(waiting.current?.timer);
    waiting.current = undefined;
    setTyped(undefined);
  }

  async function send(): Promise<void> {
    if (!waiting.current) return;
    const { text, timer } = waiting.current;
    clearTimeout(timer);
    waiting.current = undefined;
    const update = (next?: Typed): void => setTyped((now) => (now?.text === text ? next : now));
    storing.current++;
    try {
      await latest.current.store(latest.current.read(text));
      update(isTyping.current ? { text, isStored: true } : undefined);
    } catch (error) {
      const refused = { text, problem: messageOf(error, units) };
      if (isGone.current) reportUnstored(refused);
      else update(refused);
    } finally {
      // The stored value is drawn a moment after the promise settles.
      setTimeout(() => storing.current--);
    }
  }

  function type(text: string, isFinished: boolean): void {
    clearTimeout(waiting.current?.timer);
    isTyping.current = !isFinished;
    const { isFigure, read } = props;
    const problem = isFigure ? attempt(units, () => read(text)).problem : undefined;
    const timer = isFigure && !problem ? setTimeout(() => void send(), TYPING_PAUSE_MS) : undefined;
    waiting.current = { text, timer };
    setTyped({ text, problem });
    if (isFinished) void send();
  }

  function finish(): void {
    isTyping.current = false;
    setTyped((now) => (now?.isStored ? undefined : now));
    void send();
  }

  // A value that was changed in the sheet, or put in other units, takes the place of text that is not being typed.
  useEffect(() => {
    if (storing.current === 0 && !(isTyping.current && waiting.current)) drop();
  }, [props.shown]);
  useEffect(() => {
    isGone.current = false;
    return () => {
      isGone.current = true;
      if (waiting.current) void send();
      else if (lastTyped.current) reportUnstored(lastTyped.current);
    };
  }, []);
  return { typed, type, finish, drop };
}
