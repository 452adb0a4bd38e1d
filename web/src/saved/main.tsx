import { mount } from '../lib/mount.ts';
import { SavedResult } from './SavedResult.tsx';

mount(<SavedResult />);
