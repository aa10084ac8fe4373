import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { Notice, Row, Stack } from "./layout";

interface ConfirmProps {
  /** The words of the button that goes ahead. */
  readonly label: string;
  readonly onYes: () => void;
  readonly onNo: () => void;
  readonly children: ReactNode;
}

/** Asks before something is lost. Office allows no `confirm()`, and cannot undo what an add-in does. */
export function Confirm({ label, onYes, onNo, children }: ConfirmProps): ReactElement {
  const cancel = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const asker = document.activeElement;
    cancel.current?.focus();
    return () => {
      if (asker instanceof HTMLElement && document.activeElement === document.body) asker.focus();
    };
  }, []);
  return (
    <div role="alertdialog" aria-label={label} onKeyDown={({ key }) => key === "Escape" && onNo()}>
      <Stack tight>
        <Notice intent="warning">{children}</Notice>
        <Row>
          <Button size="small" onClick={onYes}>
            {label}
          </Button>
          <Button ref={cancel} size="small" onClick={onNo}>
            Cancel
          </Button>
        </Row>
      </Stack>
    </div>
  );
}
