/** Names what was skipped, and says how to run it. */
module.exports = class SkippedReporter {
  onRunComplete(_, { testResults }) {
    const skipped = testResults.flatMap((file) =>
      file.testResults.filter(({ status }) => status === 'pending'),
    );
    if (skipped.length === 0) return;
    const groups = new Set(skipped.map(({ ancestorTitles, title }) => `  ${ancestorTitles[0] ?? title}\n`));
    process.stderr.write(
      `\nSkipped:\n${[...groups].join('')}These need Postgres, Redis, Chromium or poppler installed, or PUMPSELECT_TEST_INSTALL=1. ` +
        '.ci/run skips nothing.\n',
    );
  }
};
