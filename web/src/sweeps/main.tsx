import { mount } from '../lib/mount.ts';
import { Builder } from './Builder.tsx';

mount(<Builder />);
