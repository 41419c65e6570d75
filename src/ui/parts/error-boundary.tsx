import { Component, type ReactNode } from 'react';
import { ErrorState } from './messages.tsx';

interface ErrorBoundaryProps {
  title: string;
  children: ReactNode;
}

/** Keeps what one view cannot render, such as damaged data, from blanking the page. A new `key` tries again. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { reason?: string }> {
  override state: { reason?: string } = {};

  static getDerivedStateFromError(error: unknown): { reason: string } {
    return { reason: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { reason } = this.state;
    return reason === undefined ? (
      this.props.children
    ) : (
      <ErrorState title={this.props.title}>{reason}</ErrorState>
    );
  }
}
