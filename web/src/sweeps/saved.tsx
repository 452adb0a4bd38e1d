import { mount } from '../lib/mount.ts';
import { SavedSweep } from './SavedSweep.tsx';

mount(<SavedSweep />);
