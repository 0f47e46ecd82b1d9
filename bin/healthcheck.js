// A container's health check: exits with 0 if its API, or its worker, is ready.
const port = process.env.PUMPSELECT_WORKER_PORT || process.env.PORT || 3000;
fetch(`http://127.0.0.1:${port}/health/ready`).then(
  ({ ok }) => process.exit(ok ? 0 : 1),
  () => process.exit(1),
);
