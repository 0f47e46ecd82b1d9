import { useEffect } from 'react';

/**
 * When the control that has the focus goes away, as a Remove button does, a browser drops the focus to the top of the
 * page. This moves it to the nearest thing that is left around that control, within `main`.
 */
export function useNearbyFocus(): void {
  useEffect(() => {
    let around: HTMLElement[] = [];
    const note = (event: FocusEvent): void => {
      around = event
        .composedPath()
        .filter((each): each is HTMLElement => each instanceof HTMLElement && each.closest('main') !== null);
    };
    const observer = new MutationObserver(() => {
      if (around[0]?.isConnected !== false || document.activeElement !== document.body) return;
      const nearest = around.find((each) => each.isConnected);
      if (nearest && !nearest.hasAttribute('tabindex')) nearest.tabIndex = -1;
      nearest?.focus({ preventScroll: true });
    });
    addEventListener('focusin', note);
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      removeEventListener('focusin', note);
      observer.disconnect();
    };
  }, []);
}
