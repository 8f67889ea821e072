package eval

import (
	"math"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Blamed appends the genes of a level that take part in violations of a type.
func (w *Workspace) Blamed(genes []int32, level *Level, typ int) []int32 {
	w.refresh()
	if w.ledger.rows[typ] == 0 {
		return genes
	}
	w.Effort.Add(effort.Gene, len(level.Genes))
	if slider := w.sliderOf(typ); slider != nil {
		return slider.Blamed(w.freshSketch(), slider.trackOf, genes, level.Genes)
	}
	// Writing every gene and keeping only some spares a branch that no CPU can predict.
	blames, n := w.blamesOf(typ), len(genes)
	genes = append(genes, level.Genes...)
	for _, gene := range level.Genes {
		blame := int(blames[gene]) - 1
		if blame < 0 {
			blame = w.countBlame(gene, typ)
		}
		genes[n] = gene
		n += oneIf(blame > 0)
	}
	return genes[:n]
}

// blamesOf is the part of the ledger's blames that belongs to a type, indexed by gene.
func (w *Workspace) blamesOf(typ int) []int32 { return w.ledger.blames[typ*len(w.Genes):] }

func (p *Problem) solePoint(gene int32, typ int) int32 {
	return p.solePoints[typ*len(p.Genes)+int(gene)]
}

// countedBlame is Blame for a fresh ledger, which remembers it until one of the gene's points changes.
func (w *Workspace) countedBlame(gene int32, typ int) int {
	if known := w.blamesOf(typ)[gene]; known > 0 {
		return int(known - 1)
	}
	return w.countBlame(gene, typ)
}

func (w *Workspace) countBlame(gene int32, typ int) int {
	g := &w.Genes[gene]
	blame := 0
	if id := w.solePoint(gene, typ); id == model.None {
		var buffer [8]int32
		for _, id := range w.pointsOf(g, typ, buffer[:0]) {
			if w.ledger.counts[id] > 0 {
				blame += w.blameOf(&w.points[id], g)
			}
		}
	} else if w.ledger.counts[id] > 0 {
		blame = w.blameOf(&w.points[id], g)
	}
	// A point does not list the genes that have chosen its resource.
	if len(g.Roles) == 0 && blame < math.MaxInt32 {
		w.blamesOf(typ)[gene] = int32(blame + 1)
	}
	return blame
}

// Blame is how many violations of a type a gene takes part in.
func (w *Workspace) Blame(gene int32, typ int) int {
	if known := w.blamesOf(typ)[gene]; known > 0 && w.ledger.version == w.version {
		return int(known - 1)
	}
	g := &w.Genes[gene]
	if id := w.solePoint(gene, typ); id != model.None {
		return w.blameOf(&w.points[id], g)
	}
	blame := 0
	var buffer [8]int32
	for _, id := range w.pointsOf(g, typ, buffer[:0]) {
		blame += w.blameOf(&w.points[id], g)
	}
	return blame
}

// Improve makes the hill climbing move of a type on a gene that has blame, and takes it back
// unless the blame has fallen.
func (w *Workspace) Improve(rng *random.Stream, gene int32, typ int) (blamed, improved bool) {
	g := &w.Genes[gene]
	if improvers := w.improvers[typ]; improvers != nil && improvers[gene] != nil {
		w.countRepair(g)
		return improvers[gene].Improve(w, rng, g)
	}
	blame := w.Blame(gene, typ)
	if blame == 0 {
		return false, false
	}
	if g.hasOptions {
		return true, w.repairOrLeaveOpen(rng, gene, typ, blame)
	}
	return true, w.tryRepair(rng, gene, typ, blame)
}

// ImproveAll is Improve for each of some genes in turn.
func (w *Workspace) ImproveAll(rng *random.Stream, genes []int32, typ int) {
	if slider := w.sliderOf(typ); slider != nil {
		w.plan(slider, rng, genes)
		w.followPlan()
		w.sketch.dropPlan()
		return
	}
	for _, gene := range genes {
		w.Improve(rng, gene, typ)
	}
}

// tryRepair repairs a gene, and takes that back unless its blame is then less than before.
func (w *Workspace) tryRepair(rng *random.Stream, gene int32, typ, before int) bool {
	mark := w.Mark()
	w.countRepair(&w.Genes[gene])
	w.repair(rng, &w.Genes[gene], typ)
	improved := len(w.Changes(mark)) > 0 && w.Blame(gene, typ) < before
	if !improved {
		w.Undo(mark)
	}
	return improved
}

func (w *Workspace) blameOf(pt *point, g *Gene) int {
	w.Effort.Add(effort.Blame, 1)
	return pt.Blame(w, g)
}

func (w *Workspace) countRepair(g *Gene) {
	w.Effort.Add(effort.Repair, 1)
	w.Effort.Add(effort.RepairPart, len(g.Resources))
}

// repair makes the move of one of the rules of a type that blame a gene.
func (w *Workspace) repair(rng *random.Stream, g *Gene, typ int) {
	var buffer [8]int32
	points := w.pointsOf(g, typ, buffer[:0])
	if len(points) == 1 {
		w.points[points[0]].Repair(w, rng, g)
		return
	}
	first := rng.Below(len(points))
	for i := range points {
		if pt := &w.points[points[(first+i)%len(points)]]; w.blameOf(pt, g) > 0 {
			pt.Repair(w, rng, g)
			return
		}
	}
}

// pointsOf lists a gene's points of a type, with those of the resources that it has chosen.
func (w *Workspace) pointsOf(g *Gene, typ int, buffer []int32) []int32 {
	if len(g.Roles) == 0 {
		return g.points[typ]
	}
	return w.chosenPoints(g, typ, append(buffer, g.points[typ]...))
}

func (w *Workspace) chosenPoints(g *Gene, typ int, points []int32) []int32 {
	for _, resource := range w.alleles.ChoicesOf(w.Problem, g) {
		if resource == model.None {
			continue
		}
	next:
		for _, id := range w.Tracks[resource].points {
			if int(w.points[id].typ) != typ {
				continue
			}
			for _, listed := range points {
				if listed == id {
					continue next
				}
			}
			points = append(points, id)
		}
	}
	return points
}
