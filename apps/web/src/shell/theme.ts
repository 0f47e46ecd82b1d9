import { createTheme } from '@mantine/core';

export const THEME = createTheme({
  defaultRadius: 'sm',
  components: {
    // Locking the scroll would need a style element. A stray click must not close what is being typed.
    Modal: {
      defaultProps: {
        lockScroll: false,
        closeOnClickOutside: false,
        centered: true,
        closeButtonProps: { 'aria-label': 'Close' },
      },
    },
    Anchor: { defaultProps: { inherit: true } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none' } },
    Table: { defaultProps: { verticalSpacing: 6, horizontalSpacing: 8 } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
  },
});
