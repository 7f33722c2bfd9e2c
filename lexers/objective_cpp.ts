import { type Meta } from '../src/engine/vocabulary.ts';
import cpp, { keywords } from './cpp.ts';
import { withObjects } from './objective_c.ts';

export const meta: Meta = {
  title: 'Objective-C++',
  aliases: [
    'objcpp',
    'obj-cpp',
    'obj_cpp',
    'objectivecpp',
    'objc++',
    'obj-c++',
    'obj_c++',
    'objectivec++',
    'objective-c++',
    'objective-cpp',
    'mm',
  ],
  filenames: ['*.mm', '*.h'],
  mimetypes: ['text/x-objective-c++', 'application/x-objective-c++'],
};

export default withObjects(cpp, keywords);
