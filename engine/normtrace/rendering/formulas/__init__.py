"""Syntax trees and steps as a reader sees them, whatever the format."""
