import { mount } from '../lib/mount.ts';
import { ReliabilityPage } from './ReliabilityPage.tsx';

mount(<ReliabilityPage />);
