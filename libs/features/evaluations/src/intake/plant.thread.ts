import type { InputFile } from '@pumpselect/input';
import type { ParseOptions } from '@pumpselect/plants';
import { threadTask } from '@pumpselect/threads';
import { checkedFile, type CheckedPlant } from './checked-plant';

export interface PlantInput {
  file: InputFile;
  options: ParseOptions;
}

export default threadTask<PlantInput, object, CheckedPlant>(({ file, options }) =>
  Promise.resolve(checkedFile(file, options)),
);
