// The second click of a double click often comes after the answer to the first, when no button is disabled any more.

let first: { control: Element | null; startedChange: boolean } = { control: null, startedChange: false };

/** The click in hand has started a change on the server, so a repeat of it is dropped. */
export function noteChange(): void {
  first.startedChange = true;
}

function onClick(event: MouseEvent): void {
  const control = event.target instanceof Element ? event.target.closest('button, a') : null;
  if (event.detail <= 1) first = { control, startedChange: false };
  // A repeat also goes astray when a dialog or another page has come under the pointer.
  else if (first.startedChange || (first.control !== null && control !== first.control)) {
    event.preventDefault();
    event.stopPropagation();
  }
}

export function dropRepeatedClicks(): void {
  addEventListener('click', onClick, { capture: true });
}
