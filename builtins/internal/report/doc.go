// Package report makes tables, figures and web pages of finished runs. Wherever runs are ordered,
// the hard cost comes first and then the soft, so that an infeasible run never passes as a cheap one.
//
// Each kind of table is a method of Results in a file called table_KIND.go, and each kind of plot is
// one in plot_KIND.go. They choose the numbers; the packages table and chart write and draw them,
// and the package stats tests them. The other files hold what several kinds share.
package report
