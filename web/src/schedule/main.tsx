import { mount } from '../lib/mount.ts';
import { SchedulePage } from './SchedulePage.tsx';

mount(<SchedulePage guide={document.getElementById('app')?.dataset.guide} />);
