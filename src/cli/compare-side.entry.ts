// One side of `leyland compare <git ref>`. Its arguments are the capture's folder, and the run's options as JSON.
import { captureForComparison } from '../host/compare/run-with-capture.ts';
import { exit, printFailure } from './exit.ts';

const [folder = '', options = ''] = process.argv.slice(2);

captureForComparison(JSON.parse(options), folder).then(
  () => exit(0),
  (error: unknown) => {
    printFailure(error);
    return exit(1);
  },
);
