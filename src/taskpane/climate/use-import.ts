import { useEffect, useRef, useState } from "react";
import type { Site } from "../../core/climate";
import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics";
import type { Fraction, UnitSystem } from "../../core/units";
import { checkFileSize, PositionNeededError, weatherReading, type ImportedWeather } from "../../core/weather";
import { runInSlices } from "../../hosts/slices";
import { messageOf } from "../action";

type ImportState =
  | { readonly stage: "idle" }
  | { readonly stage: "reading"; readonly files: readonly File[]; readonly progress: Fraction }
  | { readonly stage: "needs position"; readonly files: readonly File[] }
  | {
      readonly stage: "refused";
      readonly files: readonly File[];
      readonly problem: string;
      readonly site?: Partial<Site>;
    }
  | {
      readonly stage: "read";
      readonly files: readonly File[];
      readonly weather: ImportedWeather;
      readonly site?: Partial<Site>;
    };

interface Import {
  readonly state: ImportState;
  /** `site` supplies what the files lack. A reading that is under way is dropped. */
  readonly start: (files: readonly File[], site?: Partial<Site>) => void;
  readonly cancel: () => void;
}

async function bytesOf(files: readonly File[]): Promise<ArrayBuffer[]> {
  checkFileSize(sum(files.map(({ size }) => size)));
  return Promise.all(files.map((file) => file.arrayBuffer())).catch(() => {
    throw new InputError("It could not be opened. It may be a folder, or have been moved.");
  });
}

export function useImport(units: UnitSystem): Import {
  const [state, setState] = useState<ImportState>({ stage: "idle" });
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);

  async function read(
    files: readonly File[],
    site: Partial<Site> | undefined,
    signal: AbortSignal,
  ): Promise<ImportState> {
    try {
      const task = weatherReading(await bytesOf(files), site);
      const weather = await runInSlices(task, signal, (progress) => setState({ stage: "reading", files, progress }));
      return { stage: "read", files, weather, site };
    } catch (error) {
      if (signal.aborted) return { stage: "idle" };
      if (error instanceof PositionNeededError) return { stage: "needs position", files };
      return { stage: "refused", files, site, problem: messageOf(error, units) };
    }
  }

  return {
    state,
    start(files, site) {
      running.current?.abort();
      const { signal } = (running.current = new AbortController());
      setState({ stage: "reading", files, progress: 0 });
      void read(files, site, signal).then((outcome) => signal.aborted || setState(outcome));
    },
    cancel() {
      running.current?.abort();
      setState({ stage: "idle" });
    },
  };
}
