// Package chart draws figures for papers. It knows only numbers and names, and that a value may be
// infeasible. The same figure always gives the same bytes.
//
// Each kind of plot is a type that implements Plot, in a file called plot_KIND.go. Each file format
// is in a file called format_NAME.go, and Encode chooses among them. The other files hold the parts
// that plots share: the layout of a figure, axes, legends, styles and text.
package chart
