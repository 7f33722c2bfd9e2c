import { register } from 'tsx/esm/api';

register();
const { createConfigs } = await import('./scripts/build/configs.ts');

export default await createConfigs();
