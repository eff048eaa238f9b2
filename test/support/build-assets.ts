export { buildAssets as default } from '../../scripts/assets/build';
