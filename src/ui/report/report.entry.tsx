import { renderPage } from '../render-page.tsx';
import { AppHeader } from '../theme/app-header.tsx';

renderPage(() => <AppHeader title="report" />);
